type tree = Leaf of char | Node of tree * tree

let rec count c = function
  | [] -> [ (c, 1) ]
  | (a, n) :: rest when a = c ->
      (a, n + 1) :: rest
  | other :: rest -> other :: count c rest

let rec insert (u, tree) = function
  | (v, other) :: rest when v <= u -> (* @ties=merged-last *)
  | (v, other) :: rest when v < u -> (* @ties=merged-first *)
      (v, other) :: insert (u, tree) rest
  | queue -> (u, tree) :: queue

let rec merge = function
  | [] -> invalid_arg "merge"
  | [ (_, tree) ] -> tree
  | (u, l) :: (v, r) :: queue -> (* @take *)
      let tree = Node (l, r) in (* @join *)
      merge (insert (u + v, tree) queue) (* @join *)

let build text =
  let weight = ref [] in
  String.iter
    (fun c -> weight := count c !weight) text; (* @count *)
  List.sort compare !weight (* @leaves @leafOrder=symbol *)
  !weight (* @leaves @leafOrder=first-seen *)
  List.rev (List.sort compare !weight) (* @leaves @leafOrder=reverse *)
  |> List.map (fun (c, u) -> (u, Leaf c)) (* @leaves *)
  |> List.stable_sort (* @leaves *)
       (fun (u, _) (v, _) -> u - v) (* @leaves *)
  |> merge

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
