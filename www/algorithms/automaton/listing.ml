let automaton x =
  let m = String.length x in
  let delta =
    Array.make_matrix (m + 1) 256 0 in
  delta.(0).(Char.code x.[0]) <- 1; (* @edge-first *)
  let b = ref 0 in
  for q = 1 to m do
    delta.(q) <- Array.copy delta.(!b); (* @edge-back *)
    if q < m then begin
      let a = Char.code x.[q] in
      delta.(q).(a) <- q + 1; (* @edge *)
      b := delta.(!b).(a)
    end
  done;
  delta

let search t x =
  let n = String.length t in
  let m = String.length x in
  let delta = automaton x in
  let rec scan p q =
    if p = n then [] (* @stop=all *)
    if p = n then None (* @stop=first *)
    else
      let q = delta.(q).(Char.code t.[p]) in (* @transition *)
      if q = m then
        (p - m + 1) :: scan (p + 1) q (* @match @stop=all *)
        Some (p - m + 1) (* @match @stop=first *)
      else
        scan (p + 1) q
  in
  scan 0 0
