"""The second engine: durable-rules decides what fires, and the arithmetic is scalar.

It shares the parsed rules with the columns engine, and none of its evaluation code.
"""

from is800.chaining.rete.session import as_given, chain

__all__ = ["as_given", "chain"]
