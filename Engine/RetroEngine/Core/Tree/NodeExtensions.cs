namespace RetroEngine;

/// <summary>What the engine's features keep for a node, as properties of that node.</summary>
public static partial class NodeExtensions;
