"""A pytest plugin that has SlipCover's probes remove themselves once they are hit.

xdist's workers do not get its --immediate option, and its usual way searches every module again and again.
"""

from slipcover import pytest_plugin

if pytest_plugin._slipcover_instance:
    pytest_plugin._slipcover_instance.immediate = True
