let search t x =
  let n = String.length t in
  let m = String.length x in
  let rec scan i =
    if i > n - m then [] (* @stop=all *)
    if i > n - m then None (* @stop=first *)
    else begin
      let j = ref 0 in
      while !j < m && t.[i + !j] = x.[!j] do (* @compare *)
        incr j
      done;
      if !j = m then
        i :: scan (i + 1) (* @match @stop=all *)
        Some i (* @match @stop=first *)
      else
        scan (i + 1) (* @shift-one *)
    end
  in
  scan 0
