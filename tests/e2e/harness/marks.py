"""A test runs on both back ends, unless one of these marks says otherwise."""
from typing import Any

import pytest


def x11_only(*values: Any, **keywords: Any) -> Any:
    """One case of a parametrised test that is about X."""
    return pytest.param(*values, marks=pytest.mark.x11, **keywords)


def wayland_only(*values: Any, **keywords: Any) -> Any:
    return pytest.param(*values, marks=pytest.mark.wayland, **keywords)
