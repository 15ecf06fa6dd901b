namespace RetroEngine;

/// <summary>A character's body, and what its last move found.</summary>
internal sealed class WalkingBody(Entity entity) : TouchingBody(entity, BodyKinds.Character)
{
    private const int UsualContacts = 16;

    /// <summary>Normals nearer to each other than this belong to one surface.</summary>
    private const double SameSurfaceCosine = 0.99;

    public CharacterSettings Settings { get; set; }

    public Double3 Velocity { get; set; }

    /// <summary>Whether to fall through one-way shapes in the next move.</summary>
    public bool DropsThrough { get; set; }

    /// <summary>How far the game, or a parent node, has moved it since its last move.</summary>
    public Double3 Displacement { get; set; }

    public SweepHit? Floor { get; set; }

    public SweepHit? Wall { get; set; }

    public bool IsOnCeiling { get; set; }

    public bool IsSqueezed { get; set; }

    public Double3 PlatformVelocity { get; set; }

    /// <summary>The surfaces touched in the last move.</summary>
    public List<SweepHit> Contacts { get; } = new(UsualContacts);

    /// <summary>Whether it is still to be moved in this tick.</summary>
    public bool IsDue { get; set; }

    /// <summary>Whether its last move started and ended with no velocity.</summary>
    public bool WasIdle { get; set; }

    /// <summary>Whether another move would change nothing.</summary>
    public bool IsAtRest => WasIdle && !IsDisturbed && Velocity.IsZero;

    public void ForgetLastMove()
    {
        Floor = null;
        Wall = null;
        IsOnCeiling = false;
        IsSqueezed = false;
        PlatformVelocity = default;
        Contacts.Clear();
    }

    public Double3 NormalOf(PhysicsBody other)
    {
        foreach (var contact in Contacts)
        {
            if (contact.Body == other)
            {
                return contact.Normal;
            }
        }

        return default;
    }

    public bool HasTouched(PhysicsBody other) => Touching.IsNoted(other);

    public void Touch(in SweepHit hit)
    {
        foreach (var known in Contacts)
        {
            if (known.Body == hit.Body && known.Normal.Dot(hit.Normal) > SameSurfaceCosine)
            {
                return;
            }
        }

        Contacts.Add(hit);
        Touching.Note(hit.Body);
    }
}
