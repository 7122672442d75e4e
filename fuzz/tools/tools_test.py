"""The handling of findings and corpora, on a target with a false check."""

import subprocess
import tempfile
import unittest
from pathlib import Path
from unittest import mock

from fuzz.tools import findings
from fuzz.tools.campaign import share_time
from fuzz.tools.fuzzers import Fuzzer

PLANTED = Path("fuzz/tools/planted").absolute()


class ToolsTest(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def test_a_finding_becomes_the_smallest_instance_and_replays(self) -> None:
        artifact = self.folder / "artifact"
        artifact.write_bytes(bytes(range(100, 130)))
        fuzzer = Fuzzer("//fuzz/tools:planted", PLANTED, Path("planted"), 512, None)
        # The binary has no engine to take libFuzzer's flags.
        with mock.patch.object(findings, "LIMITS", []):
            message = findings.save_finding(fuzzer, artifact, self.folder)
        [instance], [saved] = self.folder.glob("*.txt"), self.folder.glob("*.input")
        self.assertEqual(instance.read_text(), "1 0\n1 3\n")
        self.assertIn(f"//fuzz/tools:planted_run -- {saved}", message)
        again = subprocess.run([PLANTED, saved], capture_output=True, text=True)
        self.assertNotEqual(again.returncode, 0)
        self.assertIn("{size 3, value 1, count 1}", again.stderr)

    def test_an_empty_or_missing_corpus_fails(self) -> None:
        def status(corpus: Path) -> int:
            return subprocess.run([PLANTED, corpus], capture_output=True).returncode

        self.assertEqual((status(self.folder), status(self.folder / "missing")), (1, 1))
        (self.folder / "no_items").write_bytes(b"\0")
        self.assertEqual(status(self.folder), 0)

    def test_a_campaign_fills_all_cores_for_its_time(self) -> None:
        for targets, jobs in [(1, 8), (9, 2), (12, 4), (12, 64)]:
            shifts, seconds = share_time(targets, jobs, 3600)
            self.assertEqual(targets * shifts % jobs, 0)
            self.assertEqual(targets * shifts * seconds, 3600 * jobs)


if __name__ == "__main__":
    unittest.main()
