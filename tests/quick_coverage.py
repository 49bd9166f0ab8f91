"""A pytest plugin that has SlipCover take out the probes that were hit, whenever one of them is hit very often.

Each removal searches every module, and by default fifty hits start one. Its --immediate option is no help: on
Python 3.11 that alters a copy of the bytecode, and every probe stays. xdist's workers get neither option.
"""

from slipcover import pytest_plugin

if pytest_plugin._slipcover_instance:
    pytest_plugin._slipcover_instance.d_miss_threshold = 100_000
