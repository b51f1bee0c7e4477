let encode text window max_length =
  let size = String.length text in
  let rec from i =
    if i >= size then [] else begin
      let d = ref 0 and n = ref 0 in
      let most = min max_length (size - i) in
      for back = 1 to min i window do (* @find *)
        let k = ref 0 in
        while !k < most && (* @find *)
              text.[i - back + !k] = text.[i + !k] do (* @find *)
          incr k (* @find *)
        done;
        if !k > !n then (d := back; n := !k) (* @find *)
      done;
      let j = i + !n in
      let c = if j < size then Some text.[j] else None in
      (!d, !n, c) :: from (j + 1) (* @emit *)
    end
  in
  from 0 (* @start *)

let decode tokens =
  let text = Buffer.create 16 in (* @decode-start *)
  List.iter (fun (d, n, c) ->
    let i = Buffer.length text in
    if d > i || (d = 0 && n > 0) then
      invalid_arg "decode"; (* @fail *)
    for k = i to i + n - 1 do (* @read *)
      Buffer.add_char text (Buffer.nth text (k - d)) (* @read *)
    done;
    Option.iter (Buffer.add_char text) c) tokens; (* @read *)
  Buffer.contents text
