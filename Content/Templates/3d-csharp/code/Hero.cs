using System.Numerics;
using RetroEngine;
using RetroEngine.Raster;

namespace Game;

/// <summary>Walks and jumps as the player says. A scene or the editor can set its public fields.</summary>
[Component, Requires<CharacterBody3D>]
public struct Hero()
{
    /// <summary>Metres a second.</summary>
    public float Speed = 5;

    /// <summary>The upward speed at the start of a jump.</summary>
    public float JumpSpeed = 8;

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
            // Turn the shorter way round. PortableMath gives the same result on every machine, so replays hold.
            ref var yaw = ref node["Body"].Get<Transform3D>().Rotation.Y;
            var wanted = PortableMath.Degrees(PortableMath.Atan2(-direction.X, -direction.Y));
            yaw += MathF.IEEERemainder(wanted - yaw, 360) * 15 * app.Time.Delta;
        }

        ref var position = ref node.Get<Transform3D>().Position;
        hero._home ??= position;
        if (position.Y < -2.5f)
        {
            position = hero._home.Value;
            body.Velocity = Vector3.Zero;
            node.ResetInterpolation();
        }
    }
}
