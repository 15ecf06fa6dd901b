namespace RetroEngine;

/// <summary>Axis-aligned bounds.</summary>
internal readonly record struct CollisionBox(Vector3 Min, Vector3 Max)
{
    public Vector3 Center => (Min + Max) * 0.5f;

    public Vector3 HalfSize => (Max - Min) * 0.5f;

    public CollisionBox Union(in CollisionBox other) => new(Vector3.Min(Min, other.Min), Vector3.Max(Max, other.Max));

    public bool Contains(in CollisionBox other) => Union(other) == this;

    public CollisionBox Grow(Vector3 amount) => new(Min - amount, Max + amount);

    public CollisionBox Grow(double amount) => Grow(new Vector3((float)amount));

    public CollisionBox Moved(Vector3 offset) => new(Min + offset, Max + offset);

    public CollisionBox ToWorld(in BodyPose pose) => Around(
        pose.ToWorld(Center), pose.Rotate(Vector3.UnitX), pose.Rotate(Vector3.UnitY), pose.Rotate(Vector3.UnitZ));

    public CollisionBox ToLocal(in BodyPose pose) => Around(
        pose.ToLocal(Center), pose.Unrotate(Vector3.UnitX), pose.Unrotate(Vector3.UnitY), pose.Unrotate(Vector3.UnitZ));

    /// <summary>Whether this box touches another at some time during a motion.</summary>
    public bool Meets(in CollisionBox other, Vector3 motion)
    {
        var near = other.Min - Max;
        var far = other.Max - Min;

        // The fractions of the motion between which the boxes overlap on every axis so far.
        float enter = 0;
        float leave = 1;
        return Narrow(near.X, far.X, motion.X, ref enter, ref leave)
            && Narrow(near.Y, far.Y, motion.Y, ref enter, ref leave)
            && Narrow(near.Z, far.Z, motion.Z, ref enter, ref leave);
    }

    private static bool Narrow(float near, float far, float motion, ref float enter, ref float leave)
    {
        if (motion == 0)
        {
            return near <= 0 && far >= 0;
        }

        enter = Math.Max(enter, (motion > 0 ? near : far) / motion);
        leave = Math.Min(leave, (motion > 0 ? far : near) / motion);
        return enter <= leave;
    }

    private CollisionBox Around(Double3 center, Double3 x, Double3 y, Double3 z)
    {
        var half = HalfSize;
        var reach = x.Abs * half.X + y.Abs * half.Y + z.Abs * half.Z;
        return new((Vector3)(center - reach), (Vector3)(center + reach));
    }
}
