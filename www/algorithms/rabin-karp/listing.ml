let value a = Char.code a (* @digits=code *)
let value a = (* @digits=letters|rank *)
  Char.code (Char.lowercase_ascii a) - Char.code 'a' (* @digits=letters *)
  Char.code (Char.lowercase_ascii a) - Char.code 'a' + 1 (* @digits=rank *)
let value a = Char.code a - Char.code '0' (* @digits=decimal *)

let hash_of u m b q =
  let h = ref 0 in
  for k = 0 to m - 1 do
    h := (!h * b + value u.[k]) mod q
  done;
  !h

let rec power b k q =
  if k = 0 then 1
  else b * power b (k - 1) q mod q

let search t x b q =
  let n = String.length t in
  let m = String.length x in
  let hx = hash_of x m b q in (* @patternHash *)
  let p = power b (m - 1) q in (* @power *)
  let h = ref (hash_of t (min m n) b q) in (* @hash-first *)
  let rec occurs i j = (* @verify=true *)
    j = m (* @verify=true *)
    || (t.[i + j] = x.[j] && occurs i (j + 1)) (* @compare @verify=true *)
  in (* @verify=true *)
  let rec scan i =
    if i > n - m then [] (* @stop=all *)
    if i > n - m then None (* @stop=first *)
    else begin
      if i > 0 then begin
        let out = value t.[i - 1] * p mod q in (* @hash *)
        h := (!h - out + q) mod q * b; (* @hash *)
        h := (!h + value t.[i + m - 1]) mod q (* @hash *)
      end;
      if !h = hx && occurs i 0 then (* @hash @hash-first @collision @verify=true *)
      if !h = hx then (* @hash @hash-first @collision @verify=false *)
        i :: scan (i + 1) (* @match @stop=all *)
        Some i (* @match @stop=first *)
      else
        scan (i + 1)
    end
  in
  scan 0
