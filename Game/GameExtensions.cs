namespace Mirrorkeep;

/// <summary>Short names for the game's services, and for what its systems keep doing.</summary>
internal static class GameExtensions
{
    extension(App app)
    {
        public Adventure Adventure => app.GetService<Adventure>();

        public Progress Progress => app.GetService<Progress>();

        public Rules Rules => app.Adventure.Rules;

        /// <summary>The seconds that pass for enemies in this tick.</summary>
        public float EnemyDelta => app.Time.Delta * app.Rules.EnemySpeed;
    }

    extension(Node node)
    {
        /// <summary>The way from this node to the hero's feet; very long while no hero is in play.</summary>
        public Vector3 ToHero => node.App.Adventure.HeroPosition - node.GlobalPosition3D;

        public bool IsUnderHero => node.App.Adventure.Hero is { } hero && hero.Get<Hero>().Floor == node;

        public void PlayCue(string name) => Cue.Play(node.App, name, node.GlobalPosition3D);

        /// <summary>Turns it about y, by at most some degrees a second.</summary>
        public void Face(Vector3 direction, float speed)
        {
            ref float yaw = ref node.Get<Transform3D>().Rotation.Y;
            yaw = Angles.TurnToward(yaw, Angles.Of(-direction.X, -direction.Z), speed * node.App.Time.Delta);
        }
    }

    extension(Vector3 vector)
    {
        public Vector3 Horizontal => vector with { Y = 0 };
    }
}
