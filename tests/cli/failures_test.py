"""Bad usage, bad input, limits and signals: each has its exit status, a message, and no result."""
import os
import pty
import resource
import signal
import subprocess
import tempfile
import unittest
from pathlib import Path

from program import ENDLESS, HEISENBERG, PATIENCE_SECONDS, PROGRAM, SANITIZED, ProgramTest, run


class Usage(ProgramTest):
    def test_mistakes_get_their_mend(self):
        for line, mend in [
            ("", "no command"),
            ("subalgebra Fil4", "did you mean 'subalgebras'"),
            ("ideals", "INPUT is missing"),
            ("ideals Fil4 + Z", "needs quotes"),
            ("ideals Fil4 --treads 2", "did you mean '--threads'"),
            ("ideals Fil4 --time 2", "did you mean '--time-limit'"),
            ("ideals Fil4 --threads", "needs a value"),
            ("ideals Fil4 --threads 0", "from 1 to"),
            ("ideals Fil4 --threads 2x", "from 1 to"),
            ("ideals Fil4 --local=yes", "takes no value"),
            ("ideals Fil4 --format tex", "text or latex or json"),
            ("ideals Fil4 --format text --format json", "twice"),
            ("ideals Fil4 --time-limit -1", "positive"),
            ("ideals Fil4 --time-limit nan", "positive"),
            ("ideals Fil4 --memory-limit 2X", "such as 500M"),
            ("ideals Fil4 --left --right", "exclude each other"),
            ("subalgebras Fil4 --left", "only with ideals"),
            ("ideals Fil4 --prime 3 --up-to 2", "need --local"),
            ("ideals Fil4 --local --up-to 3", "needs --prime"),
            ("ideals Fil4 --prime 3", "needs --local"),
            ("ideals Fil4 --local --prime 9", "not a prime"),
            ("subgroups Fil4 --local --prime 3", "Mal'cev correspondence fails"),
            ("count ideals Fil4", "needs --prime"),
            ("count ideal Fil4 --prime 3 --up-to 2", "did you mean 'ideals'"),
            ("count subalgebras Fil4 --left --prime 3 --up-to 2", "only with ideals"),
            ("count ideals Fil4 --local --prime 3 --up-to 2", "does not go with 'count'"),
            ("ideals Fli4", "Fil4"),
            ("ideals missing.txt", "no file 'missing.txt'"),
            ("ideals /", "is a directory"),
            ("toric Fil4", "no toric datum"),
            ("subgroups sl(2)", "not nilpotent"),
            ("subgroups Z[i]", "no Lie ring"),
        ]:
            with self.subTest(line):
                self.assertIn(mend, self.failure(2, *line.split()))

    def test_bad_input_shows_its_place(self):
        message = self.failure(2, "ideals", "-", stdin="rank 3\r\n\t[e₁,e2] = e4\n".encode())
        self.assertRegex(message, "^topzeta: error: standard input: line 2, column 12: unknown name 'e4'")
        self.assertTrue(message.endswith("\n  2 |  [e₁,e2] = e4\n    |            ^\n"), message)

    def test_messages_are_short_and_cannot_steer_a_terminal(self):
        message = self.failure(2, "ideals", "-", stdin=b"rank 3; " + b" " * 5000 + b"\x1b[2J\xff = e1" + b" " * 5000)
        self.assertNotIn("\x1b", message)
        self.assertLess(len(message), 500)
        self.assertIn("limit", self.failure(2, "ideals", "/dev/zero"))

    def test_giving_up_shows_the_piece_and_what_to_try(self):
        singular = "variables x y z; condition ((x^2 + y^2 - 3)^2 - (x^3 + y^3 - 5)^3)/z; weight z"
        self.assertRegex(self.failure(3, "toric", singular, "--method", "paper"), r"(?s)\ncondition .*What to try")

    def test_version(self):
        self.assertRegex(self.result("--version"), r"^topzeta \d+\.\d+\.\d+$")


class Limits(ProgramTest):
    def start(self, *words, **options):
        process = subprocess.Popen([PROGRAM, *words], stdin=subprocess.PIPE, stdout=subprocess.PIPE, **options)
        self.addCleanup(process.communicate)
        self.addCleanup(process.kill)
        return process

    def assert_ends(self, process, status):
        self.assertEqual(process.wait(PATIENCE_SECONDS), status)
        self.assertEqual(process.stdout.read(), b"")

    def test_time_limit(self):
        self.assertIn("time limit", self.failure(4, *ENDLESS, "--time-limit", "0.2"))
        self.assertIn("time limit", self.failure(4, "count", *ENDLESS, "--prime=3", "--up-to=20", "--time-limit=.2"))

    def test_time_limit_while_waiting_for_input(self):
        self.assert_ends(self.start("ideals", "-", "--time-limit", "0.2", stderr=subprocess.DEVNULL), 4)
        with tempfile.TemporaryDirectory() as folder:
            os.mkfifo(Path(folder, "pipe"))
            self.failure(4, "ideals", "pipe", "--time-limit", "0.2", cwd=folder)

    def test_memory_limit(self):
        self.assertIn("memory limit", self.failure(4, *ENDLESS, "--memory-limit", "1M"))
        self.answer("ideals", HEISENBERG, "--memory-limit", "1.5GiB")

    @unittest.skipIf(SANITIZED, "a sanitizer has its own operator new")
    def test_the_peak_stays_near_the_memory_limit(self):
        for name, megabytes in [("Heisenberg(49)", 50), ("sl(9)", 100), ("sl(5)", 30)]:
            process = self.start("subalgebras", name, "--memory-limit", f"{megabytes}M", "--time-limit", "2",
                                 stderr=subprocess.DEVNULL)
            peak_kilobytes = os.wait4(process.pid, 0)[2].ru_maxrss
            self.assertLess(peak_kilobytes / 1024, 1.25 * megabytes, name)

    @unittest.skipIf(SANITIZED, "sanitizers reserve terabytes of addresses")
    def test_running_out_of_memory(self):
        def confine():
            resource.setrlimit(resource.RLIMIT_AS, (30 << 20, 30 << 20))
        self.assertIn("out of memory", self.failure(4, "subalgebras", "rank 100; [e1,e2] = e3", preexec_fn=confine))

    def test_interrupt_while_waiting_for_input(self):
        process = self.start("ideals", "-", stderr=subprocess.DEVNULL)
        process.stdin.write(b" " * (1 << 20))  # more than a pipe holds, so the program is reading
        process.stdin.flush()
        process.send_signal(signal.SIGINT)
        self.assert_ends(process, 130)

    def test_progress_on_a_terminal_and_interrupt(self):
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, terminal)
        process = self.start(*ENDLESS, "--time-limit", str(PATIENCE_SECONDS), stderr=terminal,
                             env={**os.environ, "TERM": "xterm"})
        shown = b""
        while b"\x1b" not in shown:
            shown += os.read(screen, 1000)
        self.assertRegex(shown, rb"^topzeta: note: read as .*\n\r\x1b\[K[a-z ]+: .*\d+ s")
        process.send_signal(signal.SIGINT)
        self.assert_ends(process, 130)
        self.assertNotIn("\r", self.failure(4, *ENDLESS, "--time-limit", "0.8"))

    def test_a_failed_write_is_an_error(self):
        reader, writer = os.pipe()
        os.close(reader)
        with open("/dev/full", "wb") as full, open(writer, "wb") as closed:
            for target in [full, closed]:
                self.assertIn("cannot write", self.failure(1, "ideals", HEISENBERG, stdout=target))
            self.assertEqual(run("--help", stdout=full).returncode, 1)


if __name__ == "__main__":
    unittest.main()
