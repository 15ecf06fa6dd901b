namespace RetroEngine;

/// <summary>Shares out the hulls that the bodies of one space may have, which bounds their memory.</summary>
internal sealed class ShapeRoom(App app)
{
    private const int MaxBodies = 100_000;
    private const int MaxHulls = 1_000_000;
    private const int MaxRigidHulls = 5_000;
    private const int MaxHullsOfMover = 1_000;

    private int _bodies;
    private long _hulls;
    private long _rigidHulls;

    /// <summary>Gives a body that holds no room some, or warns that there is too little.</summary>
    public bool TryTake(BodyBinding binding, long hulls)
    {
        if (Refusal(binding.Body.Kind, hulls) is { } refusal)
        {
            app.WarnOfLimit(refusal);
            return false;
        }

        binding.Room = hulls;
        Count(binding, 1);
        return true;
    }

    public void Release(BodyBinding binding)
    {
        Count(binding, -1);
        binding.Room = null;
    }

    private void Count(BodyBinding binding, int sign)
    {
        if (binding.Room is { } hulls)
        {
            _bodies += sign;
            _hulls += sign * hulls;
            _rigidHulls += binding.Body.Kind == BodyKinds.Rigid ? sign * hulls : 0;
        }
    }

    private string? Refusal(BodyKinds kind, long hulls) => kind switch
    {
        _ when _bodies >= MaxBodies =>
            "a game has up to 100,000 bodies and areas, and further ones get no shape; use tile maps or meshes",
        _ when _hulls + hulls > MaxHulls =>
            "bodies have up to 1,000,000 triangles and shapes in all, and further ones get none; use simpler meshes",
        not BodyKinds.Static when hulls > MaxHullsOfMover =>
            "a character, rigid body or area has up to 1,000 shapes, and one with more gets none; use simpler shapes",
        BodyKinds.Rigid when _rigidHulls + hulls > MaxRigidHulls =>
            "rigid bodies have up to 5,000 shapes in all, and further ones get none; free those that are done",
        _ => null,
    };
}
