namespace RetroEngine;

/// <summary>
/// Lets a node outlive its scene: it moves under the tree's root when the scene is left. If a later scene has a
/// persistent node of the same name, that one is dropped.
/// </summary>
[Component(IsModifier = true)]
public struct Persistent;
