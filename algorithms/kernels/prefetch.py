"""A hint to the processor that an array entry will soon be read."""

from collections.abc import Callable
from typing import Any, cast

import numba
from llvmlite import ir
from numba.core import cgutils
from numba.extending import intrinsic

__all__ = ["prefetch"]


@intrinsic
def _prefetch(_context: Any, array: Any, index: Any) -> Any:
    def emit(target: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        data = target.make_array(array)(target, builder, arguments[0]).data
        address = builder.bitcast(builder.gep(data, [arguments[1]]), cgutils.voidptr_t)
        kind = ir.FunctionType(ir.VoidType(), [address.type, *[cgutils.int32_t] * 3])
        hint = cgutils.get_or_insert_function(builder.module, kind, "llvm.prefetch.p0")
        read, keep_in_every_cache, is_data = map(cgutils.int32_t, (0, 3, 1))
        builder.call(hint, [address, read, keep_in_every_cache, is_data])
        return target.get_dummy_value()

    return numba.void(array, numba.int64), emit


# prefetch(array, index), inside kernels only. It never faults, even past the end of the array.
prefetch = cast(Callable[[Any, Any], None], _prefetch)
