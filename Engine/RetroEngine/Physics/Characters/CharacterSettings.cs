namespace RetroEngine;

/// <summary>How a character moves, in metres.</summary>
/// <param name="Up">A unit vector, or zero for a floating character, to which every surface is a wall.</param>
/// <param name="FloorCosine">The cosine of the steepest floor.</param>
/// <param name="StepHeight">The highest step that is climbed.</param>
/// <param name="FloorSnap">The deepest drop that is followed without leaving the floor.</param>
/// <param name="PushForce">The most force on a rigid body.</param>
/// <param name="Gravity">The acceleration that is added to its velocity.</param>
internal readonly record struct CharacterSettings(
    Double3 Up, double FloorCosine, double StepHeight, double FloorSnap, double PushForce, Double3 Gravity);
