let search t x =
  let n = String.length t in
  let m = String.length x in
  let d = Array.make 256 m in
  for k = 0 to m - 2 do
    d.(Char.code x.[k]) <- m - 1 - k (* @shift-table *)
  done;
  let s = Array.make 256 (m + 1) in (* @stop=all @afterMatch=next-symbol *)
  String.iteri (fun k a -> s.(Char.code a) <- m - k) x; (* @stop=all @afterMatch=next-symbol *)
  let rec scan i =
    if i > n - m then [] (* @stop=all *)
    if i > n - m then None (* @stop=first *)
    else begin
      let j = ref (m - 1) in
      while !j >= 0 && t.[i + !j] = x.[!j] do (* @compare *)
        decr j
      done;
      let a = Char.code t.[i + m - 1] in (* @shift *)
      if !j < 0 then
        i :: scan (i + 1) (* @match @shift-one @stop=all @afterMatch=one *)
        i :: scan (i + d.(a)) (* @match @stop=all @afterMatch=table *)
        if i + m = n then [i] (* @match @stop=all @afterMatch=next-symbol *)
        else i :: scan (i + s.(Char.code t.[i + m])) (* @match @shift-next @stop=all @afterMatch=next-symbol *)
        Some i (* @match @stop=first *)
      else
        scan (i + d.(a)) (* @shift *)
    end
  in
  scan 0
