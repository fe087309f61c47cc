"""When a cron expression next comes due, by the rules of Debian's cron."""

from datetime import UTC, datetime
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from cronsim import CronSim, CronSimError

from netfold.errors import InputError

_NICKNAMES = {
    "@hourly": "0 * * * *",
    "@daily": "0 0 * * *",
    "@weekly": "0 0 * * 0",
    "@monthly": "0 0 1 * *",
    "@yearly": "0 0 1 1 *",
}


def next_time(cron: str, timezone: str, after: datetime) -> datetime:
    """The first time due that is later than `after`, in UTC."""
    expression = _NICKNAMES.get(cron.strip(), cron)
    if len(expression.split()) != 5:
        message = f"should be five fields: minute, hour, day, month and weekday, not {cron!r:.80}"
        raise InputError(message, field="cron")
    start = after.astimezone(_zone(timezone))
    try:
        # In an hour that the clocks repeat, cronsim may first offer a time of its first passing.
        for local in CronSim(expression, start):
            if (time := local.astimezone(UTC)) > after:
                return time
    except (CronSimError, ValueError) as error:
        raise InputError(f"{str(error).lower()} in {cron!r:.80}", field="cron") from error
    raise InputError(f"{cron!r:.80} never comes due", field="cron")


def _zone(name: str) -> ZoneInfo:
    try:
        return ZoneInfo(name)
    except (ZoneInfoNotFoundError, ValueError, OSError) as error:
        message = f"should be a time zone such as UTC or Europe/Rome, not {name!r:.80}"
        raise InputError(message, field="timezone") from error
