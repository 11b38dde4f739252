// The kinds of `layout` in words and sketches.
import type { ComponentChildren } from "preact";

export interface Layout {
  kind: string;
  title: string;
  text: string;
  sketch: ComponentChildren;
}

const Shaft = () => <rect class="shaft" x="8" y="36" width="144" height="10" />;
const Bearing = ({ x }: { x: number }) => (
  <path class="bearing" d={`M${x} 46l-7 12h14zM${x - 10} 58h20`} />
);
const Force = ({ x, y }: { x: number; y: number }) => (
  <path class="force" d={`M${x} ${y - 15}v15m-4-6 4 6 4-6`} />
);

function Hub({ x, reach = 22 }: { x: number; reach?: number }) {
  return (
    <>
      <path
        class="hub"
        d={`M${x - 9} ${41 - reach}h18V31h-18zM${x - 9} ${41 + reach}h18V51h-18z`}
      />
      <path class="element" d={`M${x - 9} 31h18v5h-18zM${x - 9} 46h18v5h-18z`} />
    </>
  );
}

export const LAYOUTS: Layout[] = [
  {
    kind: "none",
    title: "Known loads",
    text: "You know the torque, the bending moment and the forces at the connection.",
    sketch: (
      <>
        <Shaft />
        <Hub x={80} />
        <path class="force" d="M126 30c-3-12-12-6-12 11s9 23 12 11m-6 4 6-4 1 7" />
      </>
    ),
  },
  {
    kind: "pulley",
    title: "Conveyor pulley",
    text: "A drum on two hubs, between two bearings, pulled by its belt.",
    sketch: (
      <>
        <Shaft />
        <Bearing x={20} />
        <Bearing x={140} />
        <Hub x={48} />
        <Hub x={112} />
        <path class="hub" d="M34 16h92v3H34zM34 63h92v3H34z" />
        <Force x={80} y={15} />
      </>
    ),
  },
  {
    kind: "overhung",
    title: "Overhung wheel",
    text: "A sprocket, gear or pulley on the end of a shaft, outside its bearings.",
    sketch: (
      <>
        <Shaft />
        <Bearing x={22} />
        <Bearing x={84} />
        <Hub x={136} />
        <Force x={140} y={17} />
      </>
    ),
  },
  {
    kind: "between_bearings",
    title: "Wheel between bearings",
    text: "A gear, wheel or cam with a bearing on either side.",
    sketch: (
      <>
        <Shaft />
        <Bearing x={20} />
        <Bearing x={140} />
        <Hub x={70} />
        <Force x={70} y={17} />
      </>
    ),
  },
  {
    kind: "torque_arm",
    title: "Shaft-mounted drive",
    text: "A gearbox that hangs on the shaft, held by a torque arm.",
    sketch: (
      <>
        <rect class="bearing" x="88" y="18" width="42" height="44" rx="3" />
        <Shaft />
        <Bearing x={40} />
        <Hub x={141} reach={15} />
        <path class="bearing" d="M109 62v12M99 74h20" />
        <Force x={109} y={16} />
      </>
    ),
  },
];
