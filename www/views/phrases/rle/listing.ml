let encode text max_run =
  let size = String.length text in (* @numbers=false *)
  let size = Array.length text in (* @numbers=true *)
  let rec from i =
    if i = size then [] else begin
      let c = text.[i] and n = ref 1 in (* @find @numbers=false *)
      let c = text.(i) and n = ref 1 in (* @find @numbers=true *)
      while i + !n < size && !n < max_run (* @find *)
            && text.[i + !n] = c do (* @find @numbers=false *)
            && text.(i + !n) = c do (* @find @numbers=true *)
        incr n (* @find *)
      done;
      (!n, c) :: from (i + !n) (* @emit @first=count *)
      (c, !n) :: from (i + !n) (* @emit @first=symbol *)
    end
  in
  from 0 (* @start *)

let decode tokens = (* @decode-start *)
  let run (n, c) = (* @first=count *)
  let run (c, n) = (* @first=symbol *)
    if n < 1 then invalid_arg "decode"; (* @fail *)
    String.make n c (* @read @numbers=false *)
    Array.make n c (* @read @numbers=true *)
  in
  String.concat "" (List.map run tokens) (* @numbers=false *)
  Array.concat (List.map run tokens) (* @numbers=true *)
