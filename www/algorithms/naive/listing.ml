let search t x =
  let n = String.length t in
  let m = String.length x in
  let rec scan i =
    if i > n - m then [] (* @stop=all @overhang=false *)
    if i > n - m then None (* @stop=first @overhang=false *)
    if m > n || i = n then [] (* @stop=all @overhang=true *)
    if m > n || i = n then None (* @stop=first @overhang=true *)
    else begin
      let j = ref 0 in
      while !j < m && t.[i + !j] = x.[!j] do (* @compare @overhang=false *)
      while !j < m && i + !j < n (* @compare @overhang=true *)
            && t.[i + !j] = x.[!j] do (* @compare @overhang=true *)
        incr j
      done;
      if !j = m then
        i :: scan (i + 1) (* @match @stop=all *)
        Some i (* @match @stop=first *)
      else if i + !j = n then [] (* @stop=all @overhang=true *)
      else if i + !j = n then None (* @stop=first @overhang=true *)
      else
        scan (i + 1) (* @shift-one *)
    end
  in
  scan 0
