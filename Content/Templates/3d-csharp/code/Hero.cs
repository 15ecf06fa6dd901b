using System.Numerics;
using RetroEngine;

namespace Game;

/// <summary>Walks and jumps as the player says. A scene or the editor can set its public fields.</summary>
[Component, Requires<CharacterBody3D>]
public struct Hero()
{
    /// <summary>Metres a second.</summary>
    public float Speed = 5;

    /// <summary>The upward speed at the start of a jump.</summary>
    public float JumpSpeed = 8;

    private const float TurnRate = 15;
    private const float LostBelow = -2.5f;

    private Vector3? _home;

    public static void Update(Node node, ref Hero hero)
    {
        var app = node.App;
        ref var body = ref node.Get<CharacterBody3D>();
        var direction = app.Input.Vector("left", "right", "forward", "back");
        body.Velocity.X = direction.X * hero.Speed;
        body.Velocity.Z = direction.Y * hero.Speed;

        if (body.IsOnFloor && app.Input.JustPressed("jump"))
        {
            body.Velocity.Y = hero.JumpSpeed;
            app.Audio.Play("sounds/jump.sfx.toml");
        }

        if (direction != Vector2.Zero)
        {
            // Unlike Math.Atan2, Angles gives the same result on every machine, so replays hold.
            ref float yaw = ref node["Body"].Get<Transform3D>().Rotation.Y;
            float wanted = Angles.Of(-direction.X, -direction.Y);
            yaw += Angles.Between(yaw, wanted) * TurnRate * app.Time.Delta;
        }

        ref var position = ref node.Get<Transform3D>().Position;
        hero._home ??= position;
        if (position.Y < LostBelow)
        {
            position = hero._home.Value;
            body.Velocity = Vector3.Zero;
            node.ResetInterpolation();
        }
    }
}
