using System.Diagnostics.CodeAnalysis;

namespace RetroEngine;

/// <summary>What the engine's features keep for a node, as properties of that node.</summary>
[SuppressMessage("Naming", "CA1708", Justification = "The rule takes two extension blocks for members of one name.")]
public static partial class NodeExtensions;
