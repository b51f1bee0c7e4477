type tree = Leaf of char | Node of tree * tree

let rec count c = function (* @method=huffman|shannon-fano *)
  | [] -> [ (c, 1) ] (* @method=huffman|shannon-fano *)
  | (a, n) :: rest when a = c -> (* @method=huffman|shannon-fano *)
      (a, n + 1) :: rest (* @method=huffman|shannon-fano *)
  | other :: rest -> other :: count c rest (* @method=huffman|shannon-fano *)
 (* @method=huffman|shannon-fano *)
(* @build *)

let rec read_codes tree path =
  match tree with
  | Leaf c when path = "" -> [ (c, "0") ] (* @code *)
  | Leaf c -> [ (c, path) ] (* @code *)
  | Node (l, r) ->
      read_codes l (path ^ "0")
      @ read_codes r (path ^ "1")

let encode text code =
  List.of_seq (String.to_seq text)
  |> List.map (fun c -> List.assoc c code) (* @encode *)
  |> String.concat ""

let decode bits root =
  let text = Buffer.create 16 in
  let node = ref root in
  String.iter (fun b ->
    (match !node with
     | Node (l, r) ->
         node := if b = '0' then l else r (* @descend *)
     | Leaf _ -> ());
    match !node with
    | Leaf c ->
        Buffer.add_char text c; (* @output *)
        node := root (* @output *)
    | Node _ -> ()) bits;
  Buffer.contents text

let rec serialise = function
  | Leaf c -> "*" ^ String.make 1 c (* @write-leaf *)
  | Node (l, r) ->
      "#" ^ serialise l ^ serialise r (* @write-node *)

let rec read_tree read =
  if read () = '*' then Leaf (read ()) (* @read-leaf *)
  else
    let l = read_tree read in (* @read-node *)
    let r = read_tree read in (* @read-node *)
    Node (l, r)
