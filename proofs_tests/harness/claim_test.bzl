"""A claim of the ledger: a test that //proofs_tests:report lists."""

load("//:build_defs.bzl", "smallsack_test")

def claim_test(name, title, code, paper = "", srcs = None, deps = [], tags = [], **kwargs):
    """Declares the test of one claim.

    Args:
      name: names the claim.
      title: the claim in one sentence.
      code: the files that rest on the claim, as paths from the workspace's root.
      paper: where the paper states it; empty for a claim of our own.
      srcs: by default <name>_test.cc.
      deps: what the sources need beside the harness.
      tags: for the test.
      **kwargs: for the test.
    """
    smallsack_test(
        name = name,
        srcs = srcs or [name + "_test.cc"],
        env = {
            "SMALLSACK_CLAIM_CODE": " ".join(code),
            "SMALLSACK_CLAIM_PAPER": paper,
            "SMALLSACK_CLAIM_TITLE": title.replace("$", "$$"),
        },
        tags = tags + ["claim"],
        deps = deps + ["//proofs_tests/harness"],
        **kwargs
    )
