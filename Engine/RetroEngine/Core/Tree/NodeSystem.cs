namespace RetroEngine;

/// <summary>A system that runs on one node and its component.</summary>
public delegate void NodeSystem<T>(Node node, ref T component)
    where T : struct;
