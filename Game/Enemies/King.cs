namespace Mirrorkeep;

/// <summary>
/// The last enemy. The children of its child Figures are he and his doubles, and only he has a reflection.
/// </summary>
[Component, Requires<Transform3D>]
public struct King()
{
    /// <summary>The hits that defeat him. Each one brings another double, while there are figures.</summary>
    [Limits(1, 20)]
    public int Health = 4;

    /// <summary>How far from the middle they circle.</summary>
    public float Radius = 5.6f;

    /// <summary>The seconds between bolts.</summary>
    [Limits(0.6f, 60)]
    public float BoltSeconds = 1.9f;

    /// <summary>The speed of a bolt.</summary>
    public float BoltSpeed = 6;

    /// <summary>What he throws.</summary>
    public Asset<Scene>? Bolt;

    /// <summary>What his pounding sends out.</summary>
    public Asset<Scene>? Wave;

    /// <summary>The music of the fight.</summary>
    public Asset<SoundClip>? Music;

    /// <summary>The hits that he has taken.</summary>
    [State]
    public int Wounds;

    /// <summary>The step that the fight is at.</summary>
    [State]
    public KingStage Stage;

    /// <summary>Seconds since the stage began.</summary>
    internal float Clock;

    /// <summary>The degrees by which the ring of figures has turned.</summary>
    internal float Turn;

    /// <summary>Which of the figures he is.</summary>
    internal int TrueFigure;

    /// <summary>The blows or bolts so far in this stage.</summary>
    internal int Attacks;

    internal readonly float ShareOfHealthLeft => 1 - ((float)Wounds / Health);

    internal void Begin(KingStage stage)
    {
        Stage = stage;
        Clock = 0;
        Attacks = 0;
    }
}
