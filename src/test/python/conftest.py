import os
import signal
import threading

import pytest

from support import wait_for

os.environ |= {"SPARK_LOCAL_IP": "127.0.0.1", "QSWEEP_CDS": "off", "OMP_NUM_THREADS": "1"}
os.environ["QISKIT_PARALLEL"] = "FALSE"
# One core can be held up by an endless run. Optimizing takes longer than it saves in a test.
os.environ["QSWEEP_JAVA_OPTS"] = "-Dspark.master=local[2] -XX:TieredStopAtLevel=1"


@pytest.fixture
def press_ctrl_c():
    """Takes a condition, and interrupts the main thread once it holds."""

    over = threading.Event()

    def press(condition):
        try:
            wait_for(lambda: over.is_set() or condition())
        finally:
            if not over.is_set():
                signal.pthread_kill(threading.main_thread().ident, signal.SIGINT)

    before = signal.getsignal(signal.SIGINT)
    if not callable(before):
        # A process that was started in the background ignores it.
        signal.signal(signal.SIGINT, signal.default_int_handler)
    yield lambda condition: threading.Thread(target=press, args=[condition], daemon=True).start()
    over.set()
    signal.signal(signal.SIGINT, before)
