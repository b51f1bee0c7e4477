let fits x j s =
  let rec agrees k =
    k >= String.length x
    || (x.[k - s] = x.[k] && agrees (k + 1))
  in
  agrees (max (j + 1) s)
  && (j < s || x.[j - s] <> x.[j]) (* @goodSuffix=strong *)

let shift x j =
  let s = ref 1 in
  while not (fits x j !s) do incr s done;
  !s

let search t x =
  let n = String.length t in
  let m = String.length x in
  let last = Array.make 256 (-1) in (* @badCharacter=except-last|whole-pattern *)
  let last = Array.make_matrix m 256 (-1) in (* @badCharacter=before-mismatch *)
  for k = 0 to m - 2 do (* @badCharacter=except-last|before-mismatch *)
  for k = 0 to m - 1 do (* @badCharacter=whole-pattern *)
    last.(Char.code x.[k]) <- k (* @lastPosition @badCharacter=except-last|whole-pattern *)
    for j = k + 1 to m - 1 do (* @badCharacter=before-mismatch *)
      last.(j).(Char.code x.[k]) <- k (* @lastPosition @badCharacter=before-mismatch *)
    done (* @badCharacter=before-mismatch *)
  done;
  let s = Array.init m (shift x) in (* @pattern-compare @suffix @goodSuffix *)
  let p = shift x (-1) in (* @period *)
  let rec scan i = (* @galil=false *)
  let rec scan i known = (* @galil=true *)
    if i > n - m then [] (* @stop=all *)
    if i > n - m then None (* @stop=first *)
    else begin
      let j = ref (m - 1) in
      while !j >= 0 && t.[i + !j] = x.[!j] do (* @compare @galil=false *)
      while !j >= known (* @compare @galil=true *)
            && t.[i + !j] = x.[!j] do (* @compare @galil=true *)
        decr j
      done;
      if !j < 0 then (* @galil=false *)
      if !j < known then (* @galil=true *)
        i :: scan (i + p) (* @match @shift-match @stop=all @galil=false *)
        i :: scan (i + p) (m - p) (* @match @shift-match @stop=all @galil=true *)
        Some i (* @match @stop=first *)
      else
        let a = Char.code t.[i + !j] in (* @shift *)
        let k = last.(a) in (* @shift @badCharacter=except-last|whole-pattern *)
        let k = last.(!j).(a) in (* @shift @badCharacter=before-mismatch *)
        scan (i + max (!j - k) s.(!j)) (* @shift @galil=false *)
        scan (i + max (!j - k) s.(!j)) 0 (* @shift @galil=true *)
    end
  in
  scan 0 (* @galil=false *)
  scan 0 0 (* @galil=true *)
