-- A database of format version 1, as release 0.1.0 leaves it, with a job in each state. Never edit it.
-- It is loaded over an empty pg-boss schema of version 24.
CREATE TABLE migrations (version integer PRIMARY KEY, applied_at timestamptz DEFAULT now());
CREATE TABLE customers (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  name text NOT NULL,
  key_hash text NOT NULL UNIQUE,
  store_credit bigint NOT NULL CHECK (store_credit BETWEEN 0 AND 1e15)
);
CREATE TABLE products (
  sku text PRIMARY KEY CHECK (sku ~ '^[A-Za-z0-9._-]{1,64}$'),
  name text NOT NULL,
  price integer NOT NULL CHECK (price >= 0),
  stock integer NOT NULL CHECK (stock >= 0)
);
CREATE TABLE rates (
  currency text PRIMARY KEY CHECK (currency ~ '^[A-Z]{3}$'),
  per_million_cents bigint NOT NULL CHECK (per_million_cents BETWEEN 1 AND 1e15)
);

CREATE TABLE orders (
  id uuid PRIMARY KEY,
  serial bigint GENERATED ALWAYS AS IDENTITY,
  customer_id uuid NOT NULL REFERENCES customers,
  idempotency_key text,
  status text NOT NULL CHECK (status IN ('placed', 'shipped', 'cancelled')),
  payment text NOT NULL,
  currency text NOT NULL,
  total bigint NOT NULL,
  base_total bigint NOT NULL,
  created_at timestamptz NOT NULL,
  UNIQUE (customer_id, idempotency_key)
);
CREATE INDEX ON orders (customer_id, serial);
CREATE TABLE order_lines (
  order_id uuid REFERENCES orders,
  position integer,
  sku text NOT NULL REFERENCES products,
  quantity integer NOT NULL CHECK (quantity > 0),
  price integer NOT NULL,
  PRIMARY KEY (order_id, position)
);
CREATE TABLE invoices (
  order_id uuid PRIMARY KEY REFERENCES orders,
  amount bigint NOT NULL,
  currency text NOT NULL,
  voided_at timestamptz
);
CREATE TABLE shipments (
  order_id uuid PRIMARY KEY REFERENCES orders,
  shipped_at timestamptz NOT NULL DEFAULT now()
);

SELECT pgboss.create_queue('shipping',
  '{"policy": "standard", "retryLimit": 16, "retryDelay": 1, "retryBackoff": true, "expireInSeconds": 15}');
INSERT INTO pgboss.archive VALUES
  ('f07706b2-d94c-4169-93fd-97cfb962a23a', 'shipping', 0, '{"orderId": "b8f5e0c9-a63a-4b74-9da3-42cc111acc71", "customerId": "d6b74b83-e0bc-48f6-bc78-d29056ce1481"}', 'failed', 16, 16, 1, true, '2024-12-20 04:30:28.594349+00', '2024-12-20 04:30:28.908763+00', NULL, NULL, '00:00:15', '2024-12-20 04:30:28.594349+00', '2024-12-19 15:30:28.908763+00', '2025-01-03 04:30:28.594349+00', NULL, NULL, 'standard', '2024-12-20 04:30:28.911075+00'),
  ('a19d941b-a92b-4538-99a2-fbedaf42676a', 'shipping', 0, '{"orderId": "41d8dd30-8480-4c75-82fb-3a8e9c76761c", "customerId": "d6b74b83-e0bc-48f6-bc78-d29056ce1481"}', 'created', 16, 0, 1, true, '2024-12-20 04:30:28.601304+00', NULL, NULL, NULL, '00:00:15', '2024-12-20 04:30:28.601304+00', NULL, '2024-12-20 03:30:28.910505+00', NULL, NULL, 'standard', '2024-12-20 04:30:28.911075+00');
INSERT INTO pgboss.job VALUES
  ('be7e697d-fcc0-4b98-b712-c8f3e55a5b57', 'shipping', 0, '{"orderId": "d1789aa4-57ed-40a4-ae10-110e99e3738f", "customerId": "d6b74b83-e0bc-48f6-bc78-d29056ce1481"}', 'completed', 16, 0, 1, true, '2024-12-20 04:30:26.424684+00', '2024-12-20 04:30:26.88886+00', NULL, NULL, '00:00:15', '2024-12-20 04:30:26.424684+00', '2024-12-20 04:30:26.891523+00', '2025-01-03 04:30:26.424684+00', '{}', NULL, 'standard'),
  ('da05bb3d-7def-4de2-a6e4-8746d905746b', 'shipping', 0, '{"orderId": "d62d530f-08d0-4c3d-bf9c-7cde91913a94", "customerId": "d6b74b83-e0bc-48f6-bc78-d29056ce1481"}', 'created', 16, 0, 1, true, '2024-12-20 04:30:28.542032+00', NULL, NULL, NULL, '00:00:15', '2024-12-20 04:30:28.542032+00', NULL, '2025-01-03 04:30:28.542032+00', NULL, NULL, 'standard'),
  ('d64b4038-f3d6-45e8-8d29-ee6da47f74d2', 'shipping', 0, '{"orderId": "9ab9297d-7634-484b-8865-5c781e162574", "customerId": "d6b74b83-e0bc-48f6-bc78-d29056ce1481"}', 'created', 16, 0, 1, true, '2024-12-20 04:30:28.56772+00', NULL, NULL, NULL, '00:00:15', '2024-12-20 04:30:28.56772+00', NULL, '2025-01-03 04:30:28.56772+00', NULL, NULL, 'standard'),
  ('fa336c4c-715b-4cae-a99f-ee79e7aef9b9', 'shipping', 0, '{"orderId": "06a4fa7e-a986-4a1e-9239-031d624747b4", "customerId": "d6b74b83-e0bc-48f6-bc78-d29056ce1481"}', 'retry', 16, 2, 1, true, '2024-12-20 04:30:28.576468+00', '2024-12-20 04:30:28.913+00', NULL, NULL, '00:00:15', '2024-12-20 04:30:28.576468+00', NULL, '2025-01-03 04:30:28.576468+00', NULL, NULL, 'standard'),
  ('c449eb98-4ae6-4ac1-99be-54fb57ffdd58', 'shipping', 0, '{"orderId": "484a5277-0103-4592-9754-2ee7e6467ddf", "customerId": "d6b74b83-e0bc-48f6-bc78-d29056ce1481"}', 'active', 16, 0, 1, true, '2024-12-20 04:30:28.587461+00', '2024-12-20 04:29:28.913519+00', NULL, NULL, '00:00:15', '2024-12-20 04:30:28.587461+00', NULL, '2025-01-03 04:30:28.587461+00', NULL, NULL, 'standard');
INSERT INTO public.customers VALUES
  ('16f8975c-1508-43ea-a8bc-52f67a6738e3', 'Demo customer 2', 'c4b887415867511379218b2aeb2e7daf360eb7adb33f74608f348288aa9eb18a', 50000),
  ('d6b74b83-e0bc-48f6-bc78-d29056ce1481', 'Demo customer 1', '6b01c344dbe5827bec3e711f9debb1e0cf4bf98478461b140c813fb873f88591', 43550);
INSERT INTO public.orders OVERRIDING SYSTEM VALUE VALUES
  ('d1789aa4-57ed-40a4-ae10-110e99e3738f', 1, 'd6b74b83-e0bc-48f6-bc78-d29056ce1481', NULL, 'shipped', 'invoice', 'USD', 4102, 3798, '2024-12-20 04:30:26.426+00'),
  ('d62d530f-08d0-4c3d-bf9c-7cde91913a94', 2, 'd6b74b83-e0bc-48f6-bc78-d29056ce1481', NULL, 'cancelled', 'invoice', 'EUR', 4900, 4900, '2024-12-20 04:30:28.545+00'),
  ('9ab9297d-7634-484b-8865-5c781e162574', 3, 'd6b74b83-e0bc-48f6-bc78-d29056ce1481', 'first', 'placed', 'store-credit', 'GBP', 5483, 6450, '2024-12-20 04:30:28.569+00'),
  ('06a4fa7e-a986-4a1e-9239-031d624747b4', 4, 'd6b74b83-e0bc-48f6-bc78-d29056ce1481', NULL, 'placed', 'invoice', 'EUR', 5697, 5697, '2024-12-20 04:30:28.577+00'),
  ('484a5277-0103-4592-9754-2ee7e6467ddf', 5, 'd6b74b83-e0bc-48f6-bc78-d29056ce1481', NULL, 'placed', 'invoice', 'EUR', 7596, 7596, '2024-12-20 04:30:28.588+00'),
  ('b8f5e0c9-a63a-4b74-9da3-42cc111acc71', 6, 'd6b74b83-e0bc-48f6-bc78-d29056ce1481', NULL, 'placed', 'invoice', 'EUR', 9495, 9495, '2024-12-20 04:30:28.595+00'),
  ('41d8dd30-8480-4c75-82fb-3a8e9c76761c', 7, 'd6b74b83-e0bc-48f6-bc78-d29056ce1481', NULL, 'placed', 'invoice', 'EUR', 11394, 11394, '2024-12-20 04:30:28.602+00');
INSERT INTO public.invoices VALUES
  ('d1789aa4-57ed-40a4-ae10-110e99e3738f', 4102, 'USD', NULL),
  ('d62d530f-08d0-4c3d-bf9c-7cde91913a94', 4900, 'EUR', '2024-12-20 04:30:28.560829+00'),
  ('06a4fa7e-a986-4a1e-9239-031d624747b4', 5697, 'EUR', NULL),
  ('484a5277-0103-4592-9754-2ee7e6467ddf', 7596, 'EUR', NULL),
  ('b8f5e0c9-a63a-4b74-9da3-42cc111acc71', 9495, 'EUR', NULL),
  ('41d8dd30-8480-4c75-82fb-3a8e9c76761c', 11394, 'EUR', NULL);
INSERT INTO public.migrations VALUES
  (1, '2024-12-20 04:30:26.18536+00');
INSERT INTO public.products VALUES
  ('KETTLE', 'Gooseneck kettle', 4900, 5),
  ('GRINDER', 'Hand grinder', 6450, 199),
  ('COFFEE', 'Coffee beans, 1 kg', 1899, 980);
INSERT INTO public.order_lines VALUES
  ('d1789aa4-57ed-40a4-ae10-110e99e3738f', 1, 'COFFEE', 2, 1899),
  ('d62d530f-08d0-4c3d-bf9c-7cde91913a94', 1, 'KETTLE', 1, 4900),
  ('9ab9297d-7634-484b-8865-5c781e162574', 1, 'GRINDER', 1, 6450),
  ('06a4fa7e-a986-4a1e-9239-031d624747b4', 1, 'COFFEE', 3, 1899),
  ('484a5277-0103-4592-9754-2ee7e6467ddf', 1, 'COFFEE', 4, 1899),
  ('b8f5e0c9-a63a-4b74-9da3-42cc111acc71', 1, 'COFFEE', 5, 1899),
  ('41d8dd30-8480-4c75-82fb-3a8e9c76761c', 1, 'COFFEE', 6, 1899);
INSERT INTO public.rates VALUES
  ('EUR', 1000000),
  ('USD', 1080000),
  ('GBP', 850000),
  ('JPY', 1625000);
INSERT INTO public.shipments VALUES
  ('d1789aa4-57ed-40a4-ae10-110e99e3738f', '2024-12-20 04:30:26.891523+00');
SELECT pg_catalog.setval('public.orders_serial_seq', 7, true);
