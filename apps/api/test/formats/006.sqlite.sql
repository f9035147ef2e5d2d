-- A SQLite database at migration 006. Never edit it.
begin;
CREATE TABLE "state_lab_migrations" ("name" text primary key);
INSERT INTO "state_lab_migrations" VALUES ('001-users');
INSERT INTO "state_lab_migrations" VALUES ('002-shop');
INSERT INTO "state_lab_migrations" VALUES ('003-fast-users');
INSERT INTO "state_lab_migrations" VALUES ('004-refold');
INSERT INTO "state_lab_migrations" VALUES ('005-level-lists');
INSERT INTO "state_lab_migrations" VALUES ('006-ordered-carts');
CREATE TABLE "users" ("id" integer primary key autoincrement, "name" text not null, "email" text not null unique, "role" text not null, "status" text not null, "gender" text not null, "age" integer not null, "height" double precision not null, "height_unit" text not null, "bio" text, "created_at" text not null, "version" integer default 1 not null, "sort_name" text not null, "search_text" text not null, "email_key" text);
INSERT INTO "users" VALUES (1, 'Zoë 山田', 'zoe@example.com', 'viewer', 'active', 'undisclosed', 30, 172.5, 'cm', 'One
Two', '2026-01-02T03:04:05.000Z', 1, 'zoe 山田', 'zoe 山田 zoe@example.com', NULL);
CREATE TABLE "idempotency_keys" ("key" text primary key, "request" text not null, "answer" text not null, "expires_at" text not null);
INSERT INTO "idempotency_keys" VALUES ('nQF-JoG38xcl4cD74mEuiQecIoBrAs96iUtQDdWiGcE', 'R0Wd-1Yplr3bm_p_zTSE0MGLWP8TRes3kGypNIPhPgo', '{"id":1,"name":"Zoë 山田","email":"zoe@example.com","role":"viewer","status":"active","gender":"undisclosed","age":30,"height":172.5,"heightUnit":"cm","bio":"One\nTwo","createdAt":"2026-01-02T03:04:05.000Z","version":1}', '2999-01-01T00:00:00.000Z');
CREATE TABLE "categories" ("id" integer primary key autoincrement, "parent_id" integer references "categories" ("id"), "name" text not null, "name_key" text not null, constraint "categories_sibling_names" unique ("parent_id", "name_key"));
INSERT INTO "categories" VALUES (1, NULL, 'All products', 'all products');
INSERT INTO "categories" VALUES (2, 1, 'Kitchen', 'kitchen');
CREATE TABLE "products" ("id" integer primary key autoincrement, "name" text not null, "category_id" integer not null references "categories" ("id"), "price" integer not null, "stock" integer not null, "version" integer default 1 not null, "name_key" text not null unique, "sort_name" text not null);
INSERT INTO "products" VALUES (1, 'Théière', 2, 2650, 13, 2, 'théière', 'theiere');
CREATE TABLE "coupons" ("code" text primary key, "kind" text not null, "value" integer not null, "minimum" integer not null, "expires_at" text);
INSERT INTO "coupons" VALUES ('SAVE10', 'percent', 10, 0, NULL);
CREATE TABLE "carts" ("id" text primary key, "coupon_code" text references "coupons" ("code"), "version" integer not null, "ordered_version" integer default 0 not null);
INSERT INTO "carts" VALUES ('00000000-0000-4000-8000-000000000001', 'SAVE10', 5, 3);
CREATE TABLE "cart_lines" ("cart_id" text not null references "carts" ("id"), "product_id" integer not null references "products" ("id"), "quantity" integer not null, "position" integer not null, constraint "cart_lines_key" primary key ("cart_id", "product_id"));
INSERT INTO "cart_lines" VALUES ('00000000-0000-4000-8000-000000000001', 1, 3, 4);
CREATE TABLE "orders" ("id" integer primary key autoincrement, "cart_id" text not null references "carts" ("id"), "coupon_code" text, "subtotal" bigint not null, "discount" bigint not null, "feedback" text, "created_at" text not null);
INSERT INTO "orders" VALUES (1, '00000000-0000-4000-8000-000000000001', 'SAVE10', 5300, 530, 'Pours well', '2026-01-02T03:04:05.000Z');
CREATE TABLE "order_lines" ("order_id" integer not null references "orders" ("id"), "position" integer not null, "product_id" integer not null, "name" text not null, "price" integer not null, "quantity" integer not null, constraint "order_lines_key" primary key ("order_id", "position"));
INSERT INTO "order_lines" VALUES (1, 0, 1, 'Théière', 2650, 2);
CREATE TABLE user_counts (role text, status text, count integer not null, primary key (role, status));
INSERT INTO "user_counts" VALUES ('viewer', 'active', 1);
INSERT INTO "user_counts" VALUES ('admin', 'active', 0);
INSERT INTO "user_counts" VALUES ('editor', 'invited', 0);
INSERT INTO "user_counts" VALUES ('viewer', 'invited', 0);
INSERT INTO "user_counts" VALUES ('editor', 'suspended', 0);
INSERT INTO "user_counts" VALUES ('editor', 'active', 0);
INSERT INTO "user_counts" VALUES ('admin', 'invited', 0);
INSERT INTO "user_counts" VALUES ('admin', 'suspended', 0);
INSERT INTO "user_counts" VALUES ('viewer', 'suspended', 0);
CREATE VIRTUAL TABLE user_search using fts5 (
      search_text, content = users, content_rowid = id, tokenize = 'trigram case_sensitive 1');
INSERT INTO user_search (user_search) VALUES ('rebuild');
DELETE FROM sqlite_sequence;
INSERT INTO "sqlite_sequence" VALUES ('categories', 25);
INSERT INTO "sqlite_sequence" VALUES ('users', 2);
INSERT INTO "sqlite_sequence" VALUES ('products', 1);
INSERT INTO "sqlite_sequence" VALUES ('orders', 1);
CREATE INDEX "idempotency_keys_by_expiry" on "idempotency_keys" ("expires_at");
CREATE INDEX "products_by_sort_name" on "products" ("sort_name", "id");
CREATE INDEX "products_by_category_id" on "products" ("category_id");
CREATE INDEX "cart_lines_by_product_id" on "cart_lines" ("product_id");
CREATE INDEX "orders_by_cart_id" on "orders" ("cart_id", "id");
CREATE TRIGGER user_added after insert on users begin 
  insert into user_counts values (new.role, new.status, 1)
    on conflict do update set count = count + 1;
  insert into user_search (rowid, search_text) values (new.id, new.search_text); end;
CREATE TRIGGER user_deleted after delete on users begin 
  update user_counts set count = count - 1 where role = old.role and status = old.status;
  insert into user_search (user_search, rowid, search_text) values ('delete', old.id, old.search_text); end;
CREATE TRIGGER user_changed after update of role, status, search_text on users begin 
  update user_counts set count = count - 1 where role = old.role and status = old.status;
  insert into user_search (user_search, rowid, search_text) values ('delete', old.id, old.search_text); 
  insert into user_counts values (new.role, new.status, 1)
    on conflict do update set count = count + 1;
  insert into user_search (rowid, search_text) values (new.id, new.search_text); end;
CREATE INDEX "users_by_sort_name" on "users" ("sort_name", "id", "role", "status", "search_text");
CREATE UNIQUE INDEX users_one_address on users (coalesce(email_key, email));
CREATE INDEX "users_by_email" on "users" ("email", "id", "role", "status", "search_text");
CREATE INDEX "users_by_role" on "users" ("role", "id", "status", "search_text");
CREATE INDEX "users_by_status" on "users" ("status", "id", "role", "search_text");
CREATE INDEX "users_by_age" on "users" ("age", "id", "role", "status", "search_text");
CREATE INDEX "users_by_created_at" on "users" ("created_at", "id", "role", "status", "search_text");
commit;
