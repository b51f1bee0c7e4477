let search t x =
  let n = String.length t in
  let m = String.length x in
  let d = Array.make 256 (m + 1) in
  for k = 0 to m - 1 do
    d.(Char.code x.[k]) <- m - k (* @shift-table *)
  done;
  let next i =
    if i + m = n then n
    else i + d.(Char.code t.[i + m]) (* @shift *)
  in
  let rec scan i =
    if i > n - m then [] (* @stop=all *)
    if i > n - m then None (* @stop=first *)
    else begin
      let j = ref 0 in
      while !j < m && t.[i + !j] = x.[!j] do (* @compare *)
        incr j
      done;
      if !j = m then i :: scan (next i) (* @match @stop=all *)
      if !j = m then Some i (* @match @stop=first *)
      else scan (next i)
    end
  in
  scan 0
