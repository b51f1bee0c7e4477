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
  let s = Array.make 256 (m + 1) in (* @stop=all @afterMatch=next-symbol @badCharacter=except-last|before-mismatch *)
  String.iteri (fun k a -> s.(Char.code a) <- m - k) x; (* @stop=all @afterMatch=next-symbol @badCharacter=except-last|before-mismatch *)
  let rec scan i =
    if i > n - m then [] (* @stop=all *)
    if i > n - m then None (* @stop=first *)
    else begin
      let j = ref (m - 1) in
      while !j >= 0 && t.[i + !j] = x.[!j] do (* @compare *)
        decr j
      done;
      if !j < 0 then
        i :: scan (i + 1) (* @match @shift-one @stop=all @afterMatch=one|table *)
        if i + m = n then [i] (* @match @stop=all @afterMatch=next-symbol *)
        else i :: scan (i + s.(Char.code t.[i + m])) (* @match @shift-next @stop=all @afterMatch=next-symbol @badCharacter=except-last|before-mismatch *)
        else i :: scan (i + m - last.(Char.code t.[i + m])) (* @match @shift-next @stop=all @afterMatch=next-symbol @badCharacter=whole-pattern *)
        Some i (* @match @stop=first *)
      else
        let a = Char.code t.[i + !j] in (* @shift *)
        let k = last.(a) in (* @shift @badCharacter=except-last|whole-pattern *)
        let k = last.(!j).(a) in (* @shift @badCharacter=before-mismatch *)
        scan (i + max 1 (!j - k)) (* @shift *)
    end
  in
  scan 0
