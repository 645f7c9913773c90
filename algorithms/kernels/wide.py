"""Bit sets of any fixed width as values that kernels keep in registers.

An array of sets has the dtype S8, S16, ... so that the width is part of its numba type. Inside a
kernel, `get` turns an entry into one LLVM integer of that width, which supports & | ^ ~ == != and
a test for emptiness. One source therefore serves all widths, with no loops over words.
"""

import operator
from collections.abc import Callable
from typing import Any, cast

from llvmlite import ir
from numba.core import cgutils, types
from numba.extending import intrinsic, lower_builtin, models, register_model, type_callable

__all__ = ["digest", "get", "lowest", "put", "without_lowest"]

_WORD = ir.IntType(64)


class _Bits(types.Type):
    def __init__(self, width: int) -> None:
        self.width = width
        super().__init__(f"Bits{width}")


@register_model(_Bits)
class _BitsModel(models.PrimitiveModel):
    def __init__(self, manager: Any, bits: _Bits) -> None:
        super().__init__(manager, bits, ir.IntType(bits.width))


def _define(function: Any, arity: int, emit: Callable[..., Any], result: Any = None) -> None:
    """Give an operator its meaning on sets. Without a `result` type it returns a set."""

    def type_of_one(a: Any) -> Any:
        return (result or a) if isinstance(a, _Bits) else None

    def type_of_two(a: Any, b: Any) -> Any:
        return type_of_one(a) if a == b else None

    type_callable(function)(lambda _context: type_of_one if arity == 1 else type_of_two)
    lower_builtin(function, *[_Bits] * arity)(lambda _t, builder, _s, sets: emit(builder, *sets))


for _plain, _in_place, _instruction in (
    (operator.and_, operator.iand, ir.IRBuilder.and_),
    (operator.or_, operator.ior, ir.IRBuilder.or_),
    (operator.xor, operator.ixor, ir.IRBuilder.xor),
):
    _define(_plain, 2, _instruction)
    _define(_in_place, 2, _instruction)
_define(operator.invert, 1, ir.IRBuilder.not_)
_define(operator.eq, 2, lambda builder, a, b: builder.icmp_unsigned("==", a, b), types.boolean)
_define(operator.ne, 2, lambda builder, a, b: builder.icmp_unsigned("!=", a, b), types.boolean)
_define(bool, 1, lambda builder, a: builder.icmp_unsigned("!=", a, a.type(0)), types.boolean)


def _address(target: Any, builder: Any, array: Any, arguments: Any) -> Any:
    data = cgutils.create_struct_proxy(array)(target, builder, value=arguments[0]).data
    entries = builder.bitcast(data, ir.IntType(8 * array.dtype.count).as_pointer())
    return builder.gep(entries, [arguments[1]])


@intrinsic
def _get(_context: Any, array: Any, _index: Any) -> Any:
    def emit(target: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        return builder.load(_address(target, builder, array, arguments), align=1)

    return _Bits(8 * array.dtype.count)(array, types.int64), emit


@intrinsic
def _put(_context: Any, array: Any, _index: Any, bits: Any) -> Any:
    def emit(target: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        builder.store(arguments[2], _address(target, builder, array, arguments), align=1)
        return target.get_dummy_value()

    return types.none(array, types.int64, bits), emit


@intrinsic
def _lowest(_context: Any, bits: Any) -> Any:
    def emit(target: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        zeros = builder.cttz(arguments[0], target.get_constant(types.boolean, True))
        return builder.trunc(zeros, _WORD)

    return types.int64(bits), emit


@intrinsic
def _without_lowest(_context: Any, bits: Any) -> Any:
    def emit(_target: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        (value,) = arguments
        return builder.and_(value, builder.sub(value, value.type(1)))

    return bits(bits), emit


@intrinsic
def _digest(_context: Any, bits: Any) -> Any:
    def emit(_target: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        (value,), mixed = arguments, _WORD(0)
        for shift in range(0, bits.width, 64):
            mixed = builder.xor(mixed, builder.trunc(builder.lshr(value, value.type(shift)), _WORD))
            for _ in range(2):  # A product moves bits only upward, so fold them back down.
                mixed = builder.mul(mixed, _WORD(0x2545F4914F6CDD1D))
                mixed = builder.xor(mixed, builder.lshr(mixed, _WORD(32)))
        return mixed

    return types.int64(bits), emit


# Callable inside kernels only. Arrays must be contiguous, and `lowest` takes a nonempty set.
get = cast(Callable[[Any, int], int], _get)
put = cast(Callable[[Any, int, int], None], _put)
lowest = cast(Callable[[int], int], _lowest)
without_lowest = cast(Callable[[int], int], _without_lowest)
digest = cast(Callable[[int], int], _digest)
