let alphabet = String.init 256 Char.chr (* @alphabet=bytes *)
let alphabet = String.init 128 Char.chr (* @alphabet=ascii *)
let word c = String.make 1 c

let encode text alphabet first = (* @fixed=false *)
let encode text alphabet width first = (* @fixed=true *)
  let d = Hashtbl.create 256 in (* @start *)
  let free = ref first in
  let add w =
    Hashtbl.add d w !free; (* @fixed=false *)
    incr free (* @fixed=false *)
    if !free < 1 lsl width then begin (* @fixed=true *)
      Hashtbl.add d w !free; (* @fixed=true *)
      incr free (* @fixed=true *)
    end (* @fixed=true *)
  in
  String.iter (fun c -> add (word c)) alphabet; (* @start *)
  let clear_code = !free in (* @clear=true *)
  incr free; (* @clear=true *)
  let end_code = !free in (* @end=true *)
  incr free; (* @end=true *)
  let w = ref "" and codes = ref [] in
  codes := [clear_code]; (* @clear @clear=true *)
  let emit w =
    codes := Hashtbl.find d w :: !codes in
  String.iter (fun c ->
    if Hashtbl.mem d (!w ^ word c) then
      w := !w ^ word c (* @extend *)
    else begin
      emit !w; (* @emit *)
      add (!w ^ word c); (* @emit *)
      w := word c (* @emit *)
    end) text;
  if !w <> "" then emit !w; (* @flush *)
  List.rev !codes (* @end=false *)
  List.rev (end_code :: !codes) (* @end @end=true *)

let decode codes alphabet first = (* @fixed=false *)
let decode codes alphabet width first = (* @fixed=true *)
  let d = Hashtbl.create 256 in (* @decode-start *)
  let free = ref first in
  let add w =
    Hashtbl.add d !free w; (* @fixed=false *)
    incr free (* @fixed=false *)
    if !free < 1 lsl width then begin (* @fixed=true *)
      Hashtbl.add d !free w; (* @fixed=true *)
      incr free (* @fixed=true *)
    end (* @fixed=true *)
  in
  String.iter (fun c -> add (word c)) alphabet; (* @decode-start *)
  let clear_code = !free in (* @clear=true *)
  incr free; (* @clear=true *)
  let end_code = !free in (* @end=true *)
  incr free; (* @end=true *)
  let learnt = !free in (* @clear=true *)
  let rec read p = function
    | [] -> []
    | k :: rest when k = clear_code -> (* @decode-clear @clear=true *)
        while !free > learnt do (* @decode-clear @clear=true *)
          decr free; (* @decode-clear @clear=true *)
          Hashtbl.remove d !free (* @decode-clear @clear=true *)
        done; (* @clear=true *)
        read "" rest (* @clear=true *)
    | k :: _ when k = end_code -> [] (* @decode-end @end=true *)
    | k :: rest ->
        let w =
          if Hashtbl.mem d k then
            Hashtbl.find d k (* @read *)
          else if p <> "" && k = !free then (* @fixed=false *)
          else if p <> "" && k = !free (* @fixed=true *)
                  && k < 1 lsl width then (* @fixed=true *)
            p ^ word p.[0] (* @pending *)
          else invalid_arg "decode" (* @fail *)
        in
        if p <> "" then add (p ^ word w.[0]); (* @read @pending *)
        w :: read w rest
  in
  String.concat "" (read "" codes)
