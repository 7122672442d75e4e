workspace(name = "smallsack")

load("//third_party:dependencies.bzl", "smallsack_dependencies")

smallsack_dependencies()
