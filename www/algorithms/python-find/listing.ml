let bit a = Char.code a mod 64

let search t x =
  let n = String.length t in
  let m = String.length x in
  let mask = Array.make 64 false in
  String.iter (fun a -> mask.(bit a) <- true) x; (* @mask *)
  let gap = ref m in (* @gap-whole *)
  for k = 0 to m - 2 do
    if x.[k] = x.[m - 1] then (* @pattern-compare *)
      gap := m - 1 - k (* @gap *)
  done;
  let next i s =
    if i + m = n then n
    else if mask.(bit t.[i + m]) then
      i + s (* @shift *)
    else
      i + m + 1 (* @jump *)
  in
  let rec scan i =
    if i > n - m then [] (* @stop=all *)
    if i > n - m then None (* @stop=first *)
    else if t.[i + m - 1] <> x.[m - 1] then (* @compare-last *)
      scan (next i 1)
    else begin
      let j = ref 0 in
      while !j < m - 1 && t.[i + !j] = x.[!j] do (* @compare *)
        incr j
      done;
      if !j = m - 1 then
        i :: scan (i + 1) (* @match @shift-one @stop=all *)
        Some i (* @match @stop=first *)
      else
        scan (next i !gap)
    end
  in
  scan 0
