# @build

def byte_string(text):  # @unit=byte
    return text.encode().decode("latin-1")  # @unit=byte
  # @unit=byte
def is_leaf(tree):
    return isinstance(tree, str)

def read_codes(tree, path=""):
    if is_leaf(tree):
        return {tree: path or "0"}  # @code
    l, r = tree
    return (read_codes(l, path + "0")
            | read_codes(r, path + "1"))

def encode(text, code):
    text = byte_string(text)  # @unit=byte
    return "".join(code[c] for c in text)  # @encode

def decode(bits, root):
    text, node = "", root
    for b in bits:
        if not is_leaf(node):
            node = node[int(b)]  # @descend
        if is_leaf(node):
            text, node = text + node, root  # @output
    return text  # @unit=char
    return text.encode("latin-1").decode()  # @unit=byte

def serialise(tree):
    if is_leaf(tree):
        return "*" + tree  # @write-leaf
    l, r = tree
    return "#" + serialise(l) + serialise(r)  # @write-node

def read_tree(marks):
    if next(marks) == "*":
        return next(marks)  # @read-leaf
    return read_tree(marks), read_tree(marks)  # @read-node
