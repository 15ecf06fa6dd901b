namespace Mirrorkeep;

/// <summary>The numbers of rules.toml, which says what each one means.</summary>
internal sealed class Rules(DataTable file)
{
    public string Title { get; } = Read(file, "story", "title").AsText();

    public string FirstLevel { get; } = Read(file, "story", "first_level").AsText();

    public int Shards { get; } = Read(file, "story", "shards").AsInt();

    public float RunSpeed { get; } = Positive(file, "run", "speed");

    public float GroundGrip { get; } = Positive(file, "run", "ground_grip");

    public float AirGrip { get; } = Positive(file, "run", "air_grip");

    public float JumpHeight { get; } = Positive(file, "jump", "height");

    public float Gravity { get; } = Positive(file, "jump", "gravity");

    public float FallGravity { get; } = Positive(file, "jump", "fall_gravity");

    public float ReleaseGravity { get; } = Positive(file, "jump", "release_gravity");

    public float LedgeGrace { get; } = Read(file, "jump", "ledge_grace").AsFloat();

    public float JumpBuffer { get; } = Positive(file, "jump", "buffer");

    public float SwingSeconds { get; } = Positive(file, "swing", "seconds");

    public float SwingReach { get; } = Positive(file, "swing", "reach");

    public float SwingLift { get; } = Read(file, "swing", "lift").AsFloat();

    public int Hearts { get; } = Math.Max(Read(file, "health", "hearts").AsInt(), 1);

    public int GemsPerHeart { get; } = Math.Max(Read(file, "health", "gems_per_heart").AsInt(), 1);

    public float SafeSeconds { get; } = Positive(file, "health", "safe_seconds");

    public float EnemySpeed { get; } = Positive(file, "enemies", "speed");

    private static DataValue Read(DataTable file, string section, string key) =>
        file.Find(section)?.AsTable().Find(key) ?? throw file.Fault($"the rules need '{key}' under [{section}]");

    private static float Positive(DataTable file, string section, string key)
    {
        var value = Read(file, section, key);
        return value.AsFloat() > 0 ? value.AsFloat() : throw value.Fault($"'{key}' must be more than 0");
    }
}
