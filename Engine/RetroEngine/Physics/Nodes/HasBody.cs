namespace RetroEngine;

/// <summary>Marks a node that has a body, so that its mesh is watched.</summary>
internal struct HasBody;
