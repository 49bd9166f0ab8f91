"""One publication to 10,000 subscribers through a real mail server, and a check's 99th percentile meanwhile."""

import multiprocessing
import time

from advisories.publishing import revisions
from eligibility.alerts.models import Envelope, Subscription
from eligibility.models import Rule
from tests.benchmarks.load import check_percentile, serving
from tests.benchmarks.rounds import alternate, report
from tests.portal import eventually
from tests.receivers import MailServer
from tests.support import edit

SUBSCRIBERS = 10_000


def receive(server, line):
    """In a process of its own. Whenever it is asked, it says how many mails have come, and to how many addresses."""
    with server:
        while line.recv():
            line.send((len(server.mails), len({address for (address,), _ in server.mails})))
            server.mails.clear()


def main(folder):
    choices = (["CL"], ["CL", "NG"], [])
    Subscription.objects.bulk_create(
        Subscription(
            email=f"desk{number}@firm.example",
            products=choices[number % 3],
            topics=["publications"],
            told_revision=revisions.newest().number,
        )
        for number in range(SUBSCRIBERS)
    )
    server, (line, theirs), ticks, seconds = MailServer(), multiprocessing.Pipe(), iter(range(1, 10)), []
    multiprocessing.Process(target=receive, args=(server, theirs), daemon=True).start()
    with serving(folder / "home", pinned=False, TASPORTAL_SMTP_URL=server.url) as portal:

        def while_mailing():
            number, start = edit(Rule, "CLT-2026", max_ticks=next(ticks)).number, time.perf_counter()
            percentile = check_percentile(portal.url)
            is_untold = Subscription.objects.filter(told_revision__lt=number).exists
            eventually(lambda: not (is_untold() or Envelope.objects.exists()), seconds=600)
            seconds.append(round(time.perf_counter() - start))
            line.send(True)
            assert line.recv() == (SUBSCRIBERS, SUBSCRIBERS)
            return percentile

        check_percentile(portal.url, seconds=5)
        times = alternate({"idle": lambda: check_percentile(portal.url), "mailing": while_mailing}, rounds=3)
    line.send(False)
    Subscription.objects.all().delete()
    report("A check's 99th percentile, to idle", times["mailing"], times["idle"], "ms")
    print(f"  Each subscriber had one copy within {seconds} seconds", flush=True)
