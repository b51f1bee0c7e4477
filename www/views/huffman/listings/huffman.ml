let is_leaf = function (* @ties=before-leaves *)
  | Leaf _ -> true (* @ties=before-leaves *)
  | Node _ -> false (* @ties=before-leaves *)
 (* @ties=before-leaves *)
let rec insert (u, tree) = function
  | (v, other) :: rest when v <= u -> (* @ties=merged-last *)
  | (v, other) :: rest when v < u -> (* @ties=merged-first *)
  | (v, other) :: rest (* @ties=before-leaves *)
    when v < u || (v = u && not (is_leaf other)) -> (* @ties=before-leaves *)
      (v, other) :: insert (u, tree) rest
  | queue -> (u, tree) :: queue

let rec merge = function
  | [] -> invalid_arg "merge"
  | [ (_, tree) ] -> tree
  | (u, l) :: (v, r) :: queue -> (* @take @lighter=left *)
  | (u, r) :: (v, l) :: queue -> (* @take @lighter=right *)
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
