let fallbacks x =
  let m = String.length x in
  let f = Array.make (m + 1) (-1) in (* @fallback-first *)
  let k = ref (-1) in
  for j = 1 to m do
    while !k >= 0 && x.[!k] <> x.[j - 1] do (* @pattern-compare *)
      k := f.(!k)
    done;
    incr k;
    f.(j) <- !k (* @fallback @algorithm=morris-pratt *)
    if j < m && x.[!k] = x.[j] (* @next-compare @algorithm=kmp *)
    then f.(j) <- f.(!k) (* @fallback-further @algorithm=kmp *)
    else f.(j) <- !k (* @fallback @algorithm=kmp *)
  done;
  f

let search t x =
  let n = String.length t in
  let m = String.length x in
  let f = fallbacks x in
  let rec scan p j =
    if j = m then
      (p - m) :: scan p f.(m) (* @match @shift-match @stop=all *)
      Some (p - m) (* @match @stop=first *)
    else if p = n then [] (* @stop=all *)
    else if p = n then None (* @stop=first *)
    else if j >= 0 && t.[p] <> x.[j] then (* @compare *)
      scan p f.(j) (* @shift *)
    else
      scan (p + 1) (j + 1)
  in
  if m > n then [] else scan 0 0 (* @stop=all *)
  if m > n then None else scan 0 0 (* @stop=first *)
