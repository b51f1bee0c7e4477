let encode text =
  let d = Hashtbl.create 256 in (* @start *)
  let k = ref 0 and tokens = ref [] in (* @start *)
  String.iter (fun c ->
    if Hashtbl.mem d (!k, c) then (* @find *)
      k := Hashtbl.find d (!k, c) (* @find *)
    else begin
      tokens := (!k, Some c) :: !tokens; (* @emit *)
      Hashtbl.add d (!k, c) (Hashtbl.length d + 1); (* @emit *)
      k := 0 (* @emit *)
    end) text;
  if !k > 0 then tokens := (!k, None) :: !tokens; (* @flush *)
  List.rev !tokens

let decode tokens =
  let d = Array.make (List.length tokens + 1) "" in (* @decode-start *)
  List.iteri (fun i (k, c) ->
    if k > i then invalid_arg "decode"; (* @fail *)
    d.(i + 1) <- match c with (* @read *)
      | Some c -> d.(k) ^ String.make 1 c (* @read *)
      | None -> d.(k)) tokens; (* @read *)
  String.concat "" (Array.to_list d)
