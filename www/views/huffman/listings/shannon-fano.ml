let sum symbols =
  List.fold_left (fun s (_, u) -> s + u) 0 symbols

let gap l r = abs (sum l - sum r)

let rec balance l = function
  | x :: r when gap (x :: l) r <= gap l (x :: r) -> (* @cut *)
      balance (x :: l) r (* @cut *)
  | r -> (List.rev l, r) (* @cut *)

let rec cut = function
  | [] -> invalid_arg "cut"
  | [ (c, _) ] -> Leaf c
  | x :: rest ->
      let l, r = balance [ x ] rest in
      Node (cut l, cut r)

let build text =
  let weight = ref [] in
  String.iter
    (fun c -> weight := count c !weight) text; (* @count *)
  List.sort compare !weight (* @sort @leafOrder=symbol *)
  !weight (* @sort @leafOrder=first-seen *)
  List.rev (List.sort compare !weight) (* @sort @leafOrder=reverse *)
  |> List.stable_sort (* @sort *)
       (fun (_, u) (_, v) -> v - u) (* @sort *)
  |> cut
