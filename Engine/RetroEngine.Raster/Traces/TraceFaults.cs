namespace RetroEngine.Raster;

/// <summary>Faults in a call, which the player reports with the call's line.</summary>
internal static class TraceFaults
{
    public static string Spell(Gl value) => Enum.IsDefined(value) ? $"GL_{value}" : $"0x{(uint)value:X}";

    public static ArgumentException NotAllowed(Gl value) => new($"{Spell(value)} is not allowed here");

    public static void Require(bool condition, string cause)
    {
        if (!condition)
        {
            throw new ArgumentException(cause);
        }
    }
}
