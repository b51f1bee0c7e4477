// Makes the wasm module smaller, with Binaryen.

import binaryen from 'binaryen';

const { Features } = binaryen;
/** What the oldest supported browsers run. */
const FEATURES =
  Features.SIMD128 |
  Features.BulkMemory |
  Features.BulkMemoryOpt |
  Features.NontrappingFPToInt |
  Features.ReferenceTypes |
  Features.CallIndirectOverlong |
  Features.Multivalue |
  Features.MutableGlobals |
  Features.SignExt;

/** The standard library's functions that word a panic. None of them returns. */
const PANICS = /^core(\[\w+\])?::(panicking::|[\w:]+(_fail|_failed)$|[\w:]+::panic_\w+$)/;

/** @param {Uint8Array} bytes A module that still names its functions. */
export function shrinkWasm(bytes) {
  const module = binaryen.readBinary(bytes);
  module.setFeatures(FEATURES);
  // In wasm a panic has nowhere to print, and only traps. Trapping at once drops its wording.
  for (let index = 0; index < module.getNumFunctions(); index++) {
    const code = module.getFunctionByIndex(index);
    if (PANICS.test(binaryen.getFunctionInfo(code).name))
      Reflect.get(binaryen, 'Function').setBody(code, module.unreachable());
  }
  binaryen.setOptimizeLevel(2);
  binaryen.setShrinkLevel(1);
  module.optimize();
  // Copies of one generic function then lie side by side, where deflate sees them.
  module.runPasses(['reorder-functions-by-name', 'strip-producers']);
  return module.emitBinary();
}
