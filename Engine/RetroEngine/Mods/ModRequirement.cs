using Semver;

namespace RetroEngine;

/// <summary>Another mod that must be on, in one of some versions.</summary>
internal sealed record ModRequirement(string Id, string Versions, SemVersionRange Range, SourceLocation Location);
