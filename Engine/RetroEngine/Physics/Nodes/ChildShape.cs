namespace RetroEngine;

/// <summary>
/// Marks a node whose collision shape belongs to its parent, so that its place in the parent is watched.
/// </summary>
internal struct ChildShape<TShape>;
