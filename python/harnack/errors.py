"""The ways in which a call falls short."""


class HarnackError(Exception):
    """The base of all these errors."""


class InputError(HarnackError, ValueError):
    """The polynomial, the certificate or an argument cannot be read. Exit code 2 of the command."""


class DeclinedError(HarnackError):
    """The input is past a stated limit, or a certificate is of a newer version. Exit code 3."""


class TimedOutError(DeclinedError, TimeoutError):
    """The time-out has passed."""


class RejectedError(HarnackError):
    """A certificate does not prove its result. Exit code 1."""

    @property
    def rule(self) -> str:
        """The rule of the format that it breaks, such as `R7`."""
        return str(self).removeprefix("rejected by ").partition(":")[0]


class MismatchError(HarnackError):
    """A valid certificate is about another polynomial or type than was demanded. Exit code 1."""


class InternalError(HarnackError):
    """A fault of Harnack's own, such as a proof that its checker rejects. Exit code 4."""


class HarnackWarning(UserWarning):
    """The answer is right for the input as it was read, which may not be what was meant."""
