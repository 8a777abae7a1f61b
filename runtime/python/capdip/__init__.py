"""A sphere driven along a liquid surface, after Dörr & Hardt (2015).

Functions broadcast their numeric arguments like NumPy's. Bare numbers are in SI units, degrees or
radii; quantities of Pint and Astropy, and text such as "5um", are converted. NaN in an array gives
NaN there, and any other bad value raises ValueError. A function of a particle takes these keywords:

"""

from . import _core, _gravity, _laboratory, _mobility, _pair, _particle
from ._coefficients import ckm, kyn, tau, tau_second
from ._core import DEGREE, ORDER
from ._gravity import *  # noqa: F403
from ._laboratory import *  # noqa: F403
from ._mobility import *  # noqa: F403
from ._moduli import moduli
from ._pair import *  # noqa: F403
from ._particle import *  # noqa: F403
from ._table import evaluate, infer
from ._types import ValidityWarning, Vector

__version__ = _core.VERSION
__doc__ = (__doc__ or "") + "".join(
    f"{name}\n    {text}.\n" for name, text in _core.PARAMETERS.items()
)

__all__ = ["DEGREE", "ORDER", "ValidityWarning", "Vector", "ckm", "evaluate", "infer", "kyn"]
__all__ += ["moduli", "tau", "tau_second"]
__all__ += _gravity.__all__
__all__ += _laboratory.__all__
__all__ += _mobility.__all__
__all__ += _pair.__all__
__all__ += _particle.__all__
